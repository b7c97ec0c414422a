lidarscope_target(lidarscope-bench PROGRAM FOLDERS . USES test_support)
