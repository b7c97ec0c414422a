# The two libraries whose CMake packages are Debian's own. Elsewhere they get the same target names here.

find_package(liblzf CONFIG QUIET)
if(NOT liblzf_FOUND)
    find_path(LZF_INCLUDE_DIR lzf.h PATH_SUFFIXES liblzf REQUIRED)
    find_library(LZF_LIBRARY lzf REQUIRED)
    add_library(liblzf::liblzf UNKNOWN IMPORTED)
    set_target_properties(liblzf::liblzf PROPERTIES
        IMPORTED_LOCATION ${LZF_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${LZF_INCLUDE_DIR})
endif()

if(NOT LIDARSCOPE_WINDOW)
    return()
endif()

# vcpkg's port would compile a second Qt.
option(LIDARSCOPE_FETCH_QCUSTOMPLOT "Download QCustomPlot and compile it in" OFF)
if(LIDARSCOPE_FETCH_QCUSTOMPLOT)
    include(FetchContent)
    if(POLICY CMP0135)
        cmake_policy(SET CMP0135 NEW)
    endif()
    FetchContent_Declare(qcustomplot
        URL https://www.qcustomplot.com/release/2.1.1/QCustomPlot.tar.gz
        URL_HASH SHA512=2e49a9b3f7ab03bcd580e5f3c3ae0d5e8c57d3ccce0ceed9862cde7ea23e2f3672a963af988be60e504cb5aa50bc462e4b28acf577eae41cc6fea2802642dc19)
    FetchContent_MakeAvailable(qcustomplot)
    add_library(qcustomplot STATIC ${qcustomplot_SOURCE_DIR}/qcustomplot.cpp ${qcustomplot_SOURCE_DIR}/qcustomplot.h)
    target_include_directories(qcustomplot SYSTEM PUBLIC ${qcustomplot_SOURCE_DIR})
    target_compile_options(qcustomplot PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/bigobj>)
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS qcustomplot)
else()
    find_package(QCustomPlotQt6 REQUIRED)
endif()
