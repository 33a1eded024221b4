#include "cli/commands.h"

#include <CLI/CLI.hpp>
#include <csignal>
#include <iostream>

namespace footfall::cli {

int run(int argc, char** argv) {
  // A closed terminal or a size limit must come to us as an error, not end the process.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  CLI::App app("Footfall makes a lab floor sound like any ground.", "footfall");
  app.set_version_flag("--version", "footfall " FOOTFALL_VERSION);
  app.require_subcommand(1);
  for (const auto add :
       {add_serve, add_render, add_send, add_analyze, add_report, add_check, add_list}) {
    add(app);
  }
  try {
    app.parse(argc, argv);
    return 0;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    std::cerr << "footfall: " << error.what() << " (see --help)\n";
    return 2;
  } catch (const std::exception& error) {
    std::cerr << "footfall: " << error.what() << '\n';
    return 1;
  }
}

}  // namespace footfall::cli
