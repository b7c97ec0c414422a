lidarscope_target(lidarscope-bench PROGRAM WIDGETS FOLDERS . USES test_support widgets)
