# What a station needs: scans that are already imported.
limn_library(scan SOURCES octree.cpp PUBLIC limn_assets)

add_subdirectory(formats)
limn_library(scan_import SOURCES octree_builder.cpp PUBLIC limn_scan limn_scan_formats)
