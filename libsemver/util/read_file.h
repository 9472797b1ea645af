/* buffer_read_file() is defined in platform.h. */
#include "util/platform.h"
