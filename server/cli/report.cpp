#include <CLI/CLI.hpp>
#include <iostream>
#include <set>

#include "cli/commands.h"
#include "cli/outputs.h"
#include "control/experiments/summary.h"
#include "control/safe_file.h"

namespace footfall::cli {
namespace {

struct ReportFlags {
  std::vector<std::string> results;
  std::string picture;
};

/// Each once, however often the arguments lead to it.
std::set<std::string> answer_files(const std::vector<std::string>& results) {
  namespace fs = std::filesystem;
  std::set<std::string> files;
  for (const std::string& given : results) {
    bool found = !fs::is_directory(given);
    if (found) files.insert(fs::weakly_canonical(given));
    std::error_code not_a_folder;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(given, not_a_folder)) {
      if (entry.path().filename() != "answers.csv") continue;
      files.insert(fs::weakly_canonical(entry.path()));
      found = true;
    }
    if (!found) throw InputError(given, 0, "holds no answers.csv");
  }
  return files;
}

void report(const ReportFlags& flags) {
  const std::set<std::string> files = answer_files(flags.results);
  std::vector<control::Sheet> sheets(files.size());
  std::transform(files.begin(), files.end(), sheets.begin(), control::Sheet::read);
  const control::Summary summary = summarise(sheets);

  const std::filesystem::path first = std::filesystem::absolute(flags.results.front());
  const std::filesystem::path picture =
      flags.picture.empty() ? (is_directory(first) ? first : first.parent_path()) / "report.svg"
                            : std::filesystem::absolute(flags.picture);
  if (picture.extension() != ".svg") throw InputError(picture, 0, "must end in .svg");
  refuse_overwriting({files.begin(), files.end()}, {picture});
  control::write_safely(picture, summary_svg(summary));
  std::cout << summary_text(summary);
  std::cerr << "Drawn in " << picture.string() << '\n';
}

}  // namespace

void add_report(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("report", "Print and draw the results of an experiment");
  const auto flags = std::make_shared<ReportFlags>();
  command.add_option("RESULTS", flags->results, "Folders of runs, or answers.csv files")
      ->required();
  command.add_option("-o,--output", flags->picture, "The picture (report.svg, beside the results)")
      ->type_name("FILE");
  command.callback([flags] { report(*flags); });
}

}  // namespace footfall::cli
