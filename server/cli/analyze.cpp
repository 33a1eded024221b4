#include <CLI/CLI.hpp>
#include <iostream>
#include <list>
#include <set>

#include "analysis/marks.h"
#include "analysis/writers/cut_steps.h"
#include "analysis/writers/envelope_score.h"
#include "analysis/writers/picture.h"
#include "analysis/writers/recipe_text.h"
#include "analysis/writers/report.h"
#include "analysis/writers/salience.h"
#include "cli/commands.h"
#include "cli/outputs.h"
#include "io/files/pending_file.h"
#include "io/files/sound_writer.h"

namespace footfall::cli {
namespace {

struct AnalyzeFlags {
  std::vector<std::string> walks;
  std::string output;
  std::string marks;
  std::string marks_out;
  std::string steps_folder;
  std::string score;
  std::string picture;
  std::string colour;
  std::string salience_folder;
  bool json = false;
  bool denoise = false;
};

/// Files that appear together, or not at all.
class Results {
 public:
  explicit Results(std::vector<std::string> inputs) : inputs_(std::move(inputs)) {}
  Results(const Results&) = delete;
  Results& operator=(const Results&) = delete;
  ~Results() {
    files_.clear();
    std::error_code ignored;  // A folder that holds our files stays.
    for (const std::filesystem::path& folder : folders_) remove(folder, ignored);
  }

  void folder(const std::filesystem::path& name) {
    std::error_code error;
    if (create_directory(name, error)) folders_.push_front(name);
    if (error) throw InputError(name, 0, "cannot be made a folder: " + error.message());
  }
  void text(const std::string& name, std::string_view contents) { begin(name).write(contents); }
  void sound(const std::string& name, std::span<const float> samples, float rate_hz) {
    io::SoundWriter(begin(name).path(), 1, static_cast<int>(rate_hz), "mono").write(samples);
  }
  void keep() {
    for (io::PendingFile& file : files_) file.keep();
  }

 private:
  const io::PendingFile& begin(const std::string& name) {
    refuse_overwriting(inputs_, {name});
    if (!names_.insert(weakly_canonical(std::filesystem::absolute(name))).second) {
      throw InputError(name, 0, "is named twice, and would be overwritten");
    }
    return files_.emplace_back(name);
  }

  std::vector<std::string> inputs_;
  std::set<std::filesystem::path> names_;
  std::list<std::filesystem::path> folders_;  ///< The newest first.
  std::list<io::PendingFile> files_;
};

std::string short_name(const std::filesystem::path& file) { return file.filename().string(); }

analysis::Walk read_walk(const std::string& file, const std::string& marks = {}) {
  analysis::Recording recording = analysis::Recording::read(file);
  const std::vector<double> heels_s =
      marks.empty() ? std::vector<double>() : analysis::read_marks(marks, recording.length_s());
  return analysis::Walk(std::move(recording), heels_s);
}

void write_cut_steps(const analysis::Walk& walk, const std::filesystem::path& folder,
                     Results& results) {
  const analysis::CutSteps cut(walk, "The steps of " + short_name(walk.recording.name()));
  results.folder(folder);
  for (const auto& [name, sound] : cut.files) {
    results.sound(folder / name, sound, walk.recording.rate_hz());
  }
  results.text(folder / "steps.toml", cut.recipe);
}

/// Returns what to print.
std::string analyze_walk(const AnalyzeFlags& flags, Results& results) {
  using namespace analysis;
  const Walk walk = read_walk(flags.walks[0], flags.marks);
  const Specimens specimens(walk, flags.denoise ? Background::kSubtract : Background::kKeep);
  const std::string summary = summary_text(walk, specimens);

  if (!flags.output.empty() || !flags.picture.empty()) {
    const bool hybrid = !flags.colour.empty();
    const LearntSurface learnt =
        hybrid ? learn_hybrid(walk, read_walk(flags.colour)) : learn_surface(walk, specimens);
    const std::string description = "Learnt from " + short_name(flags.walks[0]) +
                                    (hybrid ? ", coloured as " + short_name(flags.colour) : "");
    if (!flags.output.empty()) {
      results.text(flags.output, recipe_text(learnt, description, summary));
    }
    if (!flags.picture.empty()) {
      results.text(flags.picture, picture_svg(walk, specimens, learnt.surface));
    }
  }
  if (!flags.marks_out.empty()) results.text(flags.marks_out, marks_text(walk.steps));
  if (!flags.score.empty()) results.text(flags.score, envelope_score(walk));
  if (!flags.steps_folder.empty()) write_cut_steps(walk, flags.steps_folder, results);

  constexpr double kNoisyShare = 0.2;
  const bool noisy = specimens.background_share > kNoisyShare && !flags.denoise;
  return flags.json
             ? json_text(walk, specimens)
             : summary + (noisy ? "            --denoise leaves it out of the surface\n" : "");
}

/// Returns what to print.
std::string prepare_salience(const AnalyzeFlags& flags, Results& results) {
  std::vector<analysis::Walk> walks;
  walks.reserve(flags.walks.size());
  for (const std::string& file : flags.walks) walks.push_back(read_walk(file));
  const analysis::Salience salience(walks);

  const std::filesystem::path folder = flags.salience_folder;
  results.folder(folder);
  results.folder(folder / "surfaces");
  for (const auto& [name, recipe] : salience.hybrids) {
    results.text(folder / "surfaces" / (name + ".toml"), recipe);
  }
  results.text(folder / "salience.toml", salience.experiment);
  return "run it with: footfall serve --layout binaural --participant ID --experiment " +
         (folder / "salience.toml").string() + '\n';
}

void analyze(const AnalyzeFlags& flags) {
  const bool salience = !flags.salience_folder.empty();
  if (flags.walks.size() != (salience ? 4 : 1)) {
    throw InputError("analyze takes one walk, or four with --salience");
  }
  std::vector<std::string> inputs = flags.walks;
  inputs.insert(inputs.end(), {flags.marks, flags.colour});
  Results results(inputs);
  const std::string report =
      salience ? prepare_salience(flags, results) : analyze_walk(flags, results);
  results.keep();
  std::cout << report;
}

}  // namespace

void add_analyze(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("analyze", "Learn a surface from a recorded walk");
  const auto flags = std::make_shared<AnalyzeFlags>();
  const auto add_file = [&](const char* name, std::string& file, const char* help) {
    return command.add_option(name, file, help)->type_name("FILE");
  };
  command.add_option("WALK", flags->walks, "A sound file; four for --salience")
      ->type_name("FILE")
      ->required();
  CLI::Option* const output = add_file("-o,--output", flags->output, "The surface to write");
  command.add_flag("--json", flags->json, "Print the findings as JSON");
  command.add_flag("--denoise", flags->denoise, "Leave steady background noise out of the surface");
  add_file("--marks", flags->marks, "Take the steps' times from this list");
  add_file("--write-marks", flags->marks_out, "Write the steps' times, to be corrected");
  add_file("--score", flags->score, "Write the envelope as a score");
  add_file("--picture", flags->picture, "Draw the envelope, the marks and the spectra as SVG");
  add_file("--cut-steps", flags->steps_folder, "Write each step, and a surface that plays them")
      ->type_name("FOLDER");
  add_file("--colour,--color", flags->colour, "Make a hybrid, with this walk's colour")
      ->needs(output);
  CLI::Option* const salience = add_file("--salience", flags->salience_folder,
                                         "Write 16 hybrids of four walks, and their experiment")
                                    ->type_name("FOLDER");
  for (CLI::Option* const other : command.get_options()) {
    if (other != salience && other->nonpositional() && other != command.get_help_ptr()) {
      salience->excludes(other);
    }
  }
  command.callback([flags] { analyze(*flags); });
}

}  // namespace footfall::cli
