#pragma once

#include <functional>
#include <optional>

#include "cli/commands.h"
#include "config/settings.h"

namespace footfall::cli {

/// The flags that `serve` and `render` share. Each changes a key of the config.
class SoundFlags {
 public:
  void add_to(CLI::App& command);

  /// Adds a flag of the command's own.
  void add_text(CLI::App& command, const std::string& flag, const std::string& key,
                const std::string& help);
  void add_whole(CLI::App& command, const std::string& flag, const std::string& key,
                 const std::string& help);

  /// `defined` are from the head of a log. Its config holds, unless `--config` gives another.
  [[nodiscard]] config::Draft draft(const std::vector<config::Asset>& defined = {}) const;

  [[nodiscard]] const std::string& config_file() const { return config_file_; }

 private:
  void add_choice(CLI::App& command, const std::string& flag, const std::string& key,
                  config::Kind kind);

  std::string config_file_;
  std::vector<std::string> libraries_;
  std::vector<std::function<void(config::Draft&)>> changes_;
};

}  // namespace footfall::cli
