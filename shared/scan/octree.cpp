#include "shared/scan/octree.h"
