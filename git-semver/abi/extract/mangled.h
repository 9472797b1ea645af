/* Just enough of C++'s mangling to tell what a symbol belongs to. */
#ifndef ABI_EXTRACT_MANGLED_H
#define ABI_EXTRACT_MANGLED_H

/*
 * "lib::Widget::size" for "_ZNK3lib6Widget4sizeEv", and "operator" for any of those. NULL for what
 * belongs to std, or the compiler makes: vtables, thunks, guards and local names.
 */
const char *mangled_name(const char *symbol);

#endif
