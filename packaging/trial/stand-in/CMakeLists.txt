# Runs the Windows or macOS install rules on Linux, with empty programs and a script in place of Qt's deploy tool.
cmake_minimum_required(VERSION 3.22)
project(Lidarscope VERSION 1.2.3 LANGUAGES CXX)

set(${SYSTEM} ON)
set(LIDARSCOPE_WINDOW ON)
if(WIN32)
    set(CMAKE_EXECUTABLE_SUFFIX_CXX .exe)
endif()
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3)

file(WRITE ${PROJECT_BINARY_DIR}/main.cpp "int main() {}\n")
foreach(program lidarscope lidarscope-cli)
    add_executable(${program} ${PROJECT_BINARY_DIR}/main.cpp)
endforeach()

set(QT6_INSTALL_PREFIX ${PROJECT_BINARY_DIR}/qt)
set(QT6_INSTALL_TRANSLATIONS translations)
file(WRITE ${QT6_INSTALL_PREFIX}/translations/qtbase_de.qm "")
file(WRITE ${QT6_INSTALL_PREFIX}/sbom/qtbase-6.8.3.spdx "")
foreach(tool windeployqt macdeployqt)
    add_executable(Qt6::${tool} IMPORTED)
    set_target_properties(Qt6::${tool} PROPERTIES IMPORTED_LOCATION ${PROJECT_SOURCE_DIR}/deploy-qt)
endforeach()

add_subdirectory(../.. packaging)
