#pragma once

namespace CLI {
class App;
}

namespace footfall::cli {

/// Returns the exit status.
int run(int argc, char** argv);

// Each adds a subcommand, which throws if it fails.
void add_serve(CLI::App& app);
void add_render(CLI::App& app);
void add_send(CLI::App& app);
void add_analyze(CLI::App& app);
void add_report(CLI::App& app);
void add_check(CLI::App& app);
void add_list(CLI::App& app);

}  // namespace footfall::cli
