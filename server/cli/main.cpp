#include "cli/commands.h"

int main(int argc, char** argv) { return footfall::cli::run(argc, argv); }
