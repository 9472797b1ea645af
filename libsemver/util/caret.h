/* print_caret() and buffer_add_excerpt() are declared in text.h. */
#include "util/text.h"
