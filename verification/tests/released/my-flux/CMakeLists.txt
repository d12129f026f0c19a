cmake_minimum_required(VERSION 3.22)
project(my-flux CXX)
find_package(fluxlab REQUIRED)

add_executable(mylab mylab.cpp)
target_link_libraries(mylab PRIVATE fluxlab::fluxlab)

add_executable(drive drive.cpp)
target_link_libraries(drive PRIVATE fluxlab::fluxlab)
