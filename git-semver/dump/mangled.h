/* Just enough of C++'s mangling to tell what a symbol belongs to. */
#ifndef DUMP_MANGLED_H
#define DUMP_MANGLED_H

/*
 * "lib::Widget::size" for "_ZNK3lib6Widget4sizeEv", and "operator" for any of those. NULL for what
 * belongs to std, or the compiler makes: vtables, thunks, guards and local names.
 */
const char *mangled_name(const char *symbol);

#endif
