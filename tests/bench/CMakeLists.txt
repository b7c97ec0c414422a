lidarscope_target(lidarscope-bench PROGRAM WIDGETS FOLDERS . USES gui_support test_samples)
add_dependencies(lidarscope-bench programs)
