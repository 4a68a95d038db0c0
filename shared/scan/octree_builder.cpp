#include "shared/scan/octree_builder.h"
