#include "fluxlab/fluxlab.hpp"

int main(int argc, char** argv) { return fluxlab::run_command_line(argc, argv); }
