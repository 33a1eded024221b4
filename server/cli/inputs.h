#pragma once

#include "cli/commands.h"
#include "protocol/cue.h"
#include "sender/input.h"

namespace footfall::cli {

/// The flags that say how to read the inputs of `render`, `send` and `check`.
struct InputFlags {
  std::vector<std::string> files;
  sender::InputOptions options;

  void add_to(CLI::App& command);
};

/// `--seconds`. It stays 0 unless it is given.
void add_seconds(CLI::App& command, double& seconds, const std::string& help);

/// Several inputs as one, in order of time.
class Inputs final : public protocol::CueSource {
 public:
  /// Throws InputError.
  explicit Inputs(const InputFlags& flags);

  std::optional<protocol::Cue> next() override;
  double duration_s() const override;

  /// The file that the last cue came from.
  [[nodiscard]] const std::string& file() const { return inputs_[last_].file; }

 private:
  struct Input {
    std::string file;
    std::unique_ptr<protocol::CueSource> cues;
    std::optional<protocol::Cue> waiting;
  };

  std::vector<Input> inputs_;
  std::size_t last_ = 0;
};

}  // namespace footfall::cli
