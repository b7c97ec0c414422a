# The build behind ./dev sanitize and ./dev fuzz.

if(NOT CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    message(FATAL_ERROR "LIDARSCOPE_SANITIZE needs Clang, for libFuzzer")
endif()

add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer
    -fsanitize=address,undefined -fno-sanitize-recover=all)
# Clang 19 blames callers for a deprecated call inside libstdc++ 12's stable_sort. GCC still checks our own.
add_compile_options(-Wno-deprecated-declarations)
add_link_options(-fsanitize=address,undefined)
# ASan cannot see a read that leaves a view but stays inside its buffer. These assertions can.
add_compile_definitions(QT_FORCE_ASSERTS _GLIBCXX_ASSERTIONS LIDARSCOPE_SANITIZE)
