# How every target of the project is declared.

# The lint reads every unit there, so those of former targets must go.
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/lint)

add_library(project_options INTERFACE)
target_include_directories(project_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(project_options INTERFACE
    QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_CAST_FROM_BYTEARRAY QT_NO_URL_CAST_FROM_STRING
    QT_NO_NARROWING_CONVERSIONS_IN_CONNECT QT_DISABLE_DEPRECATED_BEFORE=0x060400)
target_link_libraries(project_options INTERFACE Qt6::Core tl::expected)
if(MSVC)
    target_compile_options(project_options INTERFACE
        /W4 /utf-8 /bigobj $<$<BOOL:${LIDARSCOPE_WARNINGS_AS_ERRORS}>:/WX>)
    target_compile_definitions(project_options INTERFACE NOMINMAX)
else()
    # Descriptions are written with designated initialisers that leave the defaults out.
    target_compile_options(project_options INTERFACE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers
        $<$<BOOL:${LIDARSCOPE_WARNINGS_AS_ERRORS}>:-Werror>)
    # A fused multiply and add, which compilers choose on arm64, rounds differently. Without it every processor
    # computes the same coordinates and draws the same pixels.
    target_compile_options(project_options INTERFACE -ffp-contract=off)
endif()

# Tests take longer to optimise than to run. The sanitizer build sets its own level.
if(NOT MSVC AND NOT LIDARSCOPE_SANITIZE)
    set(LIDARSCOPE_TEST_OPTIMISATION -O1)
endif()

# A few precompiled headers serve the whole tree. Each fits only one level of optimisation, so tests have their own.
function(_lidarscope_precompile stem)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;HEADERS")
    foreach(name ${stem} ${stem}_tests)
        file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/${name}.cpp CONTENT "")
        add_library(${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/${name}.cpp)
        set_target_properties(${name} PROPERTIES AUTOMOC OFF POSITION_INDEPENDENT_CODE ON)
        target_link_libraries(${name} PRIVATE project_options ${arg_USES})
        target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
    endforeach()
    target_compile_options(${stem}_tests PRIVATE ${LIDARSCOPE_TEST_OPTIMISATION})
endfunction()
set(_common_headers <QCoreApplication> <QDateTime> <QFile> <QJsonObject> <QLocale> <QMap> <QTimer> <QVariant>
    <QtEndian> <algorithm> <chrono> <cmath> <deque> <functional> <memory> <random> <span> <tl/expected.hpp>)
_lidarscope_precompile(pch_core HEADERS ${_common_headers})
if(LIDARSCOPE_WINDOW)
    _lidarscope_precompile(pch_widgets USES Qt6::Widgets
        HEADERS ${_common_headers} <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter> <QTreeView>)
endif()

# Fails the configure step if a file includes a header from a folder whose target it does not use.
function(_lidarscope_check_includes target sources)
    get_target_property(allowed ${target} LIDARSCOPE_FOLDERS)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} includes REGEX "^#include \".*/")
        foreach(line IN LISTS includes)
            string(REGEX REPLACE "^#include \"(.*)/.*" "\\1" folder "${line}")
            if(NOT folder IN_LIST allowed)
                message(SEND_ERROR "${source} includes from ${folder}, which ${target} does not use")
            endif()
        endforeach()
    endforeach()
endfunction()

# clang-tidy spends its time in Qt's headers, so it reads each target as one unit.
# The static analyser looks into included .cpp files only under this file name.
function(_lidarscope_write_lint_unit target sources)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\" // NOLINT(bugprone-suspicious-include)\n")
    list(JOIN sources "" content)
    set(unit ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${target})
    file(GENERATE OUTPUT ${unit}.cpp CONTENT "${content}")
    set(paths "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>")
    file(GENERATE OUTPUT ${unit}.flags CONTENT "-std=c++20 -fPIC -I${PROJECT_SOURCE_DIR}
        -isystem $<JOIN:$<FILTER:${paths},EXCLUDE,^${PROJECT_SOURCE_DIR}$|^/usr/include$>, -isystem >
        -D$<JOIN:$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>, -D>\n")
endfunction()

# lidarscope_target(NAME [PROGRAM] [WIDGETS] [TESTS] FOLDERS ... [FILES ...] [USES ...])
#
# Builds the C++ files of FOLDERS. Those named *_posix or *_windows, with or without _test after it, are built on
# that system only.
function(lidarscope_target name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "PROGRAM;WIDGETS;TESTS" "" "FOLDERS;FILES;USES")
    list(TRANSFORM arg_FILES PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
    set(folders "")
    foreach(folder IN LISTS arg_FOLDERS)
        get_filename_component(folder ${folder} ABSOLUTE)
        file(GLOB found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(APPEND sources ${found})
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        list(APPEND folders ${folder})
    endforeach()
    if(UNIX)
        list(FILTER sources EXCLUDE REGEX "_windows(_test)?\\.(cpp|h)$")
    else()
        list(FILTER sources EXCLUDE REGEX "_posix(_test)?\\.(cpp|h)$")
    endif()
    foreach(used IN LISTS arg_USES)
        get_target_property(inherited ${used} LIDARSCOPE_FOLDERS)
        if(inherited)
            list(APPEND folders ${inherited})
        endif()
    endforeach()

    if(arg_PROGRAM)
        add_executable(${name} ${sources})
    else()
        add_library(${name} STATIC ${sources})
    endif()
    # moc runs again only when a file that it has seen changes, so one of them lists the others.
    file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${name}_sources.h CONTENT "// ${sources}\n")
    target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_sources.h)
    list(REMOVE_DUPLICATES folders)
    set_target_properties(${name} PROPERTIES LIDARSCOPE_FOLDERS "${folders}"
        UNITY_BUILD ${LIDARSCOPE_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 14)
    target_link_libraries(${name} PUBLIC project_options ${arg_USES})
    set(precompiled pch_core)
    if(arg_WIDGETS)
        set(precompiled pch_widgets)
    endif()
    if(arg_TESTS)
        string(APPEND precompiled _tests)
        target_compile_options(${name} PRIVATE ${LIDARSCOPE_TEST_OPTIMISATION})
    endif()
    if(MSVC)
        # It objects to a shared header when the definitions differ, and each Qt module adds one.
        get_target_property(headers ${precompiled} PRECOMPILE_HEADERS)
        target_precompile_headers(${name} PRIVATE ${headers})
    else()
        # A precompiled header only fits code that is compiled the same way, programs included.
        target_compile_options(${name} PRIVATE -fPIC)
        target_precompile_headers(${name} REUSE_FROM ${precompiled})
    endif()
    # GCC takes the files of a unity build for headers, and then objects to a coroutine that holds a lambda.
    target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    _lidarscope_check_includes(${name} "${sources}")
    _lidarscope_write_lint_unit(${name} "${sources}")
endfunction()
