#include "shared/scan/points.h"
