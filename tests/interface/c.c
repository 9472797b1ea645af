/* What each kind of change to a C library amounts to. */
#include "library.h"

SCRATCH_SUITE(c);

#define CHANGES(...)                                                                               \
    static const struct change changes[] = {__VA_ARGS__};                                          \
    check_changes(changes, COUNT(changes), "c")

#define KEEP "int keep(void);\n"
#define SOURCE "\n--\nint keep(void) { return 0; }\n"

Test(c, functions)
{
    CHANGES(
        {"int f(int a);", "int f(long a);",
         "binary function f takes 'int64_t' in place of 'int' as parameter 1"},
        {"int f(int);", "int f(int, ...);", "binary function f takes (int, ...) in place of (int)"},
        {"int f(const char *);", "int f(char *);",
         "source function f takes 'char *' in place of 'const char *' as parameter 1"},
        {"char *f(void);", "const char *f(void);",
         "source function f returns 'const char *' in place of 'char *'"},
        {"void f(void (*)(char *));", "void f(void (*)(const char *));",
         "source function f takes 'void(const char *) *' in place of 'void(char *) *' "
         "as parameter 1"},
        {"int f(const unsigned char *);", "int f(const void *);", ""},
        {"int f(void *);", "int f(char *);",
         "source function f takes 'char *' in place of 'void *' as parameter 1"},
        {"enum __attribute__((packed)) e { A };\nint f(int *);",
         "enum __attribute__((packed)) e { A };\nint f(enum e *);",
         "binary function f takes 'enum e *' in place of 'int *' as parameter 1"},
        {"#define f(a) a", "int f(int, int);",
         "source macro f is now a function with other parameters\naddition function f is new"},
        {"void f(void);", "unsigned char f(void);",
         "addition function f returns 'unsigned char' in place of 'void'"},
        {"void f(void);", "int f(void);", "addition function f returns 'int' in place of 'void'"},
        {"int f(void);", "void f(void);", "binary function f returns 'void' in place of 'int'"},
        {"#define f(a) a", "int f(int);", "addition function f is new"},
        {"static inline int f(int a) { return a; }", "static inline int f(void) { return 0; }",
         "source inline function f takes () in place of (int)"},
        {"const char *f(char *a, long b, int c[], int);\nint g();\nenum e { A };",
         "enum e { A };\n"
         "char *(f)(const char *restrict, const long long, int *, enum e), g2_;\n"
         "int g(void);",
         "addition variable g2_ is new"});
}

Test(c, symbols)
{
    CHANGES({KEEP "int f(void);" SOURCE "int f(void) { return 0; }", KEEP SOURCE,
             "binary symbol f is no longer exported"},
            {KEEP "int f(void);" SOURCE "int f(void) { return 0; }",
             KEEP SOURCE "int f(void) { return 0; }", "source function f is no longer declared"},
            {KEEP "int f(void);" SOURCE "int f(void) { return 0; }",
             KEEP "#define f() 0" SOURCE "int (f)(void) { return 0; }", ""},
            {KEEP SOURCE "int leak;", KEEP SOURCE "int other_leak;", ""},
            {KEEP "int f(void);" SOURCE, KEEP "int f(void);" SOURCE "int f(void) { return 0; }",
             "addition symbol f is new"},
            {"extern int v[];\n--\nint v[2];", "extern int v[3];\n--\nint v[3];",
             "binary symbol v changed from 8 bytes to 12 bytes"},
            {"extern char a_version[];\n--\nchar a_version[] = \"9\";",
             "extern char a_version[];\n--\nchar a_version[] = \"10\";", ""},
            {"int f(void) __asm__(\"\" \"f1\");\n--\nint f(void) { return 0; }",
             "int f(void) __asm__(\"f2\");\n--\nint f(void) { return 0; }",
             "binary symbol f1 (f) is no longer exported\naddition symbol f2 (f) is new"},
            {KEEP SOURCE, KEEP SOURCE "//map V1 { keep; };", ""},
            {KEEP SOURCE "//map V1 { keep; };", KEEP SOURCE "//map V2 { keep; };",
             "binary symbol keep@@V1 is gone, and only keep@@V2 is there"},
            {KEEP SOURCE "//map V1 { keep; };",
             "int keep(int);\n--\nint a(void) { return 0; } int b(int n) { return n; }\n"
             "__asm__(\".symver a, keep@V1\\n.symver b, keep@@V2\");\n//map V1 {}; V2 {} V1;",
             "source function keep takes (int) in place of ()\naddition symbol keep@@V2 is new"});
}

Test(c, layouts)
{
    CHANGES(
        {"struct o { int a, flags; };", "struct o { int a, timeout, flags; };",
         "binary struct o grew from 8 to 12 bytes: 'timeout' was inserted before 'flags'\n"
         "addition member o.timeout is new"},
        {"typedef struct { int a, b; } t;", "typedef struct { int b, a; } t;",
         "binary member t.a moved from byte 0 to byte 4\n"
         "binary member t.b moved from byte 4 to byte 0"},
        {"struct o { int a; };", "struct o { float a; };",
         "binary member o.a changed from 'int' to 'float'"},
        {"struct o { unsigned a : 2; };", "struct o { unsigned a : 3; };",
         "binary member o.a went from 2 bits to 3 bits"},
        {"struct o { int a; };", "struct o { float b; };",
         "binary member o.a is gone, and 'b' has its place\naddition member o.b is new"},
        {"struct o { int rsa_padding; };", "struct o { float rsa_padding; };",
         "binary member o.rsa_padding changed from 'int' to 'float'"},
        {"struct o { struct { int a; } x; };", "struct o { struct { float a; } y; };",
         "binary member o.x is gone, and 'y' has its place\naddition member o.y is new"},
        {"struct o { int a; };", "struct o { int b; };", "source member o.a was renamed to 'b'"},
        {"struct o { int a[4]; };", "struct o { _Alignas(16) int a[4]; };",
         "binary struct o has another alignment"},
        {"struct o { int a; };\nvoid f(struct o *);", "struct o;\nvoid f(struct o *);",
         "source struct o is now opaque"},
        {"struct o { long a; void *reserved[2]; };",
         "struct o { long a; int b; void *reserved[1]; };", "addition member o.b is new"},
        {"struct o { int a; int _pad; };", "struct o { union { int a; }; int unused1; };", ""},
        {"typedef struct { struct { int x; } in[2]; } t;",
         "typedef struct t_s { struct in_s { int x; } in[2]; } t;",
         "addition struct in_s is new\naddition struct t_s is new"},
        {"typedef struct { int a; } t;", "typedef struct t_s { long a; } t;",
         "binary struct t grew from 4 to 8 bytes: 'a' went from 4 bytes to 8 bytes\n"
         "binary member t.a changed from 'int' to 'int64_t'\naddition struct t_s is new"},
        {"typedef struct impl *t;\nvoid f(t);", "typedef struct other *t;\nvoid f(t);", ""},
        {"#include <time.h>\ntypedef struct tm t;", "#include <time.h>\ntypedef struct timespec t;",
         "binary typedef t changed from 'struct tm' to 'struct timespec'"},
        {"enum e { A };", "enum __attribute__((packed)) e { A };",
         "binary enum e shrank from 4 to 1 bytes"});
}

Test(c, constants)
{
    CHANGES(
        {"#define A 4\n#define B \"ab\"\n#define C 0.5\n#define D 1",
         "#define A (1 << 2)\n#define B (\"a\" \"b\")\n#define C 5e-1f\nenum { D = 1 };", ""},
        {"#define A 4", "#define A 32", "binary macro A changed from 4 to 32"},
        {"#define A \"a\"", "#define A \"b\"", "binary macro A changed from \"a\" to \"b\""},
        {"static const int a = 1;", "static const int a = 2;",
         "binary constant a changed from 1 to 2"},
        {"#define A(x) x", "#define A(x, y) x",
         "source macro A takes 2 arguments in place of 1 argument"},
        {"#define A(x) x", "#define A(x, ...) 0",
         "addition macro A takes 1 or more arguments in place of 1 argument"},
        {KEEP "#define A 1\n#define TMP\n#undef TMP\n#define _OWN 1", KEEP,
         "source macro A is gone"},
        {"enum e { A, E_MAX, WIDE = 0x7fffffff };\n#define N E_MAX",
         "enum e { A, B, E_MAX, WIDE = 0x7fffffff };\n#define N E_MAX",
         "addition enumerator B is new"},
        {"enum e { A, E_END };", "enum e { A, B, E_END };",
         "binary enumerator E_END changed from 1 to 2\naddition enumerator B is new"},
        {"enum { NAME_MAX_ = 8 };", "enum { NAME_MAX_ = 9 };",
         "binary enumerator NAME_MAX_ changed from 8 to 9"},
        {"#define L_MAJOR 1\n"
         "#define L_PATCH 0\n"
         "#define L_VERSION \"1.2.0\"\n"
         "#define L_AGENT \"l/1.2.0\"\n"
         "#define L_N (L_PATCH + 1)",
         "#define L_MAJOR 1\n"
         "#define L_PATCH 1\n"
         "#define L_VERSION \"1.2.1\"\n"
         "#define L_AGENT \"l/1.2.1\"\n"
         "#define L_N (L_PATCH + 1)",
         ""},
        {KEEP "#define L_ERR_VERSION 1\n#define L_ROW_MAJOR 1",
         KEEP "#define L_ERR_VERSION 2\n#define L_ROW_MAJOR 2",
         "binary macro L_ERR_VERSION changed from 1 to 2\n"
         "binary macro L_ROW_MAJOR changed from 1 to 2"},
        {"int my_own_lib_f(void);\n#define MY_OWN_LIB_VERSION 1",
         "int my_own_lib_f(void);\n#define MY_OWN_LIB_VERSION 2", ""},
        {"#define O_A 1\n#define O_B 2\n#define O_MAX 2\n#define PATH_MAX_ 2",
         "#define O_A 1\n#define O_B 2\n#define O_C 3\n#define O_MAX 3\n#define PATH_MAX_ 2",
         "addition macro O_C is new"},
        {"#define HTTP_PATCH 1\n#define L_VERSION_SSL 1",
         "#define HTTP_PATCH 2\n#define L_VERSION_SSL 2",
         "binary macro HTTP_PATCH changed from 1 to 2\n"
         "binary macro L_VERSION_SSL changed from 1 to 2"},
        {"#ifndef A\n#define A\n" KEEP "#endif", "#if !defined(B)\n#define B\n" KEEP "#endif", ""});
}
