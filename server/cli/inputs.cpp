#include "cli/inputs.h"

#include <CLI/CLI.hpp>
#include <utility>

#include "cli/recorded_walk.h"
#include "control/console.h"

namespace footfall::cli {

void InputFlags::add_to(CLI::App& command) {
  command.add_option("INPUT", files, "Scores, sensor files or recordings of real steps")
      ->type_name("FILE")
      ->take_all();
  command.add_option("--columns", options.columns,
                     "What a table's columns are, such as time=1,left.force=18,right.force=19");
  command
      .add_option_function<double>(
          "--input-rate", [this](double rate_hz) { options.rate_hz = rate_hz; },
          "Rows a second, for a table with no time or a wrong one")
      ->type_name("HZ");
}

void add_seconds(CLI::App& command, double& seconds, const std::string& help) {
  constexpr double kLongestS = 30.0 * 24 * 3600;
  const auto take = [&seconds](double given) {
    if (!(given > 0.0 && given <= kLongestS)) {
      throw CLI::ValidationError("--seconds", "must be above 0, and at most 30 days");
    }
    seconds = given;
  };
  command.add_option_function<double>("--seconds", take, help)->type_name("S");
}

Inputs::Inputs(const InputFlags& flags) {
  std::vector<std::string> warnings;
  for (const std::string& file : flags.files) {
    Input input{file, open_recorded_walk(file)};
    if (!input.cues) input.cues = sender::open_input(file, flags.options, warnings);
    input.waiting = input.cues->next();
    inputs_.push_back(std::move(input));
  }
  for (const std::string& warning : warnings) console::warn(warning);
}

std::optional<protocol::Cue> Inputs::next() {
  const Input* earliest = nullptr;
  for (const Input& input : inputs_) {
    if (input.waiting &&
        (earliest == nullptr || input.waiting->time_s < earliest->waiting->time_s)) {
      earliest = &input;
    }
  }
  if (earliest == nullptr) return std::nullopt;
  last_ = earliest - inputs_.data();
  return std::exchange(inputs_[last_].waiting, inputs_[last_].cues->next());
}

double Inputs::duration_s() const {
  double longest_s = 0.0;
  for (const Input& input : inputs_) longest_s = std::max(longest_s, input.cues->duration_s());
  return longest_s;
}

}  // namespace footfall::cli
