find_package(Qt6 REQUIRED COMPONENTS Test DBus)

if(LIDARSCOPE_SANITIZE)
    # Optimising instrumented code is slow, and the tests' own speed does not matter. The precompiled headers do
    # not fit another level.
    add_compile_options(-O0)
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

lidarscope_target(test_support FOLDERS support USES language pipeline Qt6::Test)
lidarscope_target(cli_support FOLDERS support/cli USES test_support)
lidarscope_target(test_bluez FOLDERS support/bluez USES test_support Qt6::DBus)
lidarscope_target(test_mdns FOLDERS support/mdns USES cli_support)
target_compile_definitions(test_mdns PRIVATE ZEROCONF_PEER="${CMAKE_CURRENT_SOURCE_DIR}/support/mdns/zeroconf_peer.py")
lidarscope_target(test_samples FOLDERS support/samples USES test_support captures)

add_subdirectory(fuzz)

# One program holds many test classes. Each *_test.cpp is one ctest test, and runs in a process of its own.
function(lidarscope_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "FOLDERS;FILES;USES")
    set(widgets "")
    set(launcher ${CMAKE_CROSSCOMPILING_EMULATOR})
    if(arg_WIDGETS)
        set(widgets WIDGETS)
        if(CMAKE_SYSTEM_NAME STREQUAL Linux)
            set(launcher ${CMAKE_CURRENT_SOURCE_DIR}/support/with-display)
        endif()
    endif()
    lidarscope_target(${name} PROGRAM TESTS ${widgets} FOLDERS ${arg_FOLDERS} FILES ${arg_FILES}
        USES test_support ${arg_USES})
    set(timeout 300)
    if(CMAKE_CROSSCOMPILING)
        set(timeout 1800)
    endif()
    get_target_property(tests ${name} SOURCES)
    list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
    foreach(test IN LISTS tests)
        get_filename_component(test ${test} NAME_WE)
        add_test(NAME ${test} COMMAND ${launcher} $<TARGET_FILE:${name}> ${test})
        set_tests_properties(${test} PROPERTIES TIMEOUT ${timeout})
    endforeach()
endfunction()

file(GLOB_RECURSE protocol_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true protocols/*)
list(FILTER protocol_folders EXCLUDE REGEX "\\.[a-z]+$")
lidarscope_tests(test-protocols FOLDERS ${protocol_folders} FILES main.cpp
    USES discovery feima_wifi filter captures test_bluez test_mdns)

lidarscope_tests(test-robustness FOLDERS robustness FILES main.cpp
    USES feima_wifi filter profile test_samples fuzz_targets)
lidarscope_tests(test-app FOLDERS app/analysis app/cli app/language app/pipeline app/process app/profile app/workspace
    FILES main.cpp USES cli_support process workspace analysis test_bluez test_mdns)
add_dependencies(test-app lidarscope-cli test-protocols)
target_compile_definitions(test-app PRIVATE COUNT_SKIPS="${CMAKE_CURRENT_SOURCE_DIR}/support/count-skips.awk")
configure_file(support/mcap/read-mcap.js ${PROJECT_BINARY_DIR}/mcap/read-mcap.js COPYONLY)

lidarscope_target(test_scenes FOLDERS support/drawing USES drawing pipeline Qt6::Test)
lidarscope_tests(test-drawing FOLDERS widgets/drawing FILES main.cpp USES test_scenes)
if(NOT LIDARSCOPE_WINDOW)
    return()
endif()

lidarscope_target(gui_support WIDGETS FOLDERS support/gui USES cli_support gui)
lidarscope_tests(test-gui WIDGETS FOLDERS widgets app/gui USES gui_support feima_wifi test_bluez test_mdns test_scenes)
add_dependencies(test-gui programs)
# It visits every page once for each language.
set_tests_properties(audit_window_test PROPERTIES TIMEOUT 900)

add_subdirectory(bench)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_subdirectory(soak)
endif()
