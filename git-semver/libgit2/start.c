/*
 * Built with Mbed TLS, as on Debian, git_libgit2_init() parses every CA certificate of the system,
 * which takes longer than all else that most of our commands do. It has no option against that.
 *
 * The dynamic linker prefers this module's own definitions, so libgit2 calls these two instead.
 * That is sound because we never open a connection, and if we did, one that trusts no certificate
 * would fail. With another TLS library they are never called; in a static link the real ones win.
 * A test fails if the certificates are read after all.
 */
#define STAND_IN __attribute__((weak, visibility("default"), used))

STAND_IN int mbedtls_x509_crt_parse_file(void *chain, const char *path);
STAND_IN int mbedtls_x509_crt_parse_path(void *chain, const char *path);

int mbedtls_x509_crt_parse_file(void *chain, const char *path)
{
    (void)chain;
    (void)path;
    return 0;
}

int mbedtls_x509_crt_parse_path(void *chain, const char *path)
{
    return mbedtls_x509_crt_parse_file(chain, path);
}
