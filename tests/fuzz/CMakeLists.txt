lidarscope_target(fuzz_targets FOLDERS . USES test_samples feima_wifi filter profile)
target_compile_definitions(fuzz_targets PRIVATE FUZZ_FINDINGS="${CMAKE_CURRENT_SOURCE_DIR}/findings")

if(LIDARSCOPE_SANITIZE)
    lidarscope_target(lidarscope-fuzz PROGRAM FOLDERS program USES fuzz_targets)
    target_link_options(lidarscope-fuzz PRIVATE -fsanitize=fuzzer)
    # What libFuzzer is to see into. The emulators' ray casting is left out, since it must keep up with the clock.
    foreach(parser base wire model links filter files device_common captures discovery feima_wifi devices profile
            rplidar slambox feima multisense gmapping)
        target_compile_options(${parser} PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table,trace-cmp)
    endforeach()
else()
    # Without libFuzzer it has no main, but it is still compiled and linted.
    lidarscope_target(lidarscope-fuzz FOLDERS program USES fuzz_targets)
endif()
