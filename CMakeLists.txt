cmake_minimum_required(VERSION 3.22)
# Older systems lack std::to_chars for floating point.
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3 CACHE STRING "The oldest macOS that the programs run on")
# Before project(), which would choose Debug for MSVC, and has vcpkg choose its libraries by the type.
set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build")
project(Lidarscope VERSION 0.1.0 DESCRIPTION "Set up and troubleshoot LiDAR and SLAM devices" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_AUTORCC ON)

option(LIDARSCOPE_TESTS "Build the tests" ON)
option(LIDARSCOPE_UNITY_BUILD "Compile several files as one, which makes a first build much shorter" ON)
option(LIDARSCOPE_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(LIDARSCOPE_SANITIZE "Build with ASan and UBSan, and build the fuzzer" OFF)

find_package(Qt6 6.4 REQUIRED COMPONENTS
    Core Gui Widgets Network SerialPort Bluetooth WebSockets HttpServer Svg PrintSupport 3DCore 3DRender)
find_package(ZLIB REQUIRED)
find_package(tl-expected REQUIRED)
find_package(FastFloat REQUIRED)

if(LIDARSCOPE_SANITIZE)
    include(cmake/sanitizers.cmake)
endif()
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

add_subdirectory(protocols)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(packaging)
if(LIDARSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
