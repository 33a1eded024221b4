#pragma once

#include <optional>

#include "config/settings.h"
#include "engine/command.h"
#include "io/files/recorder.h"
#include "io/files/text_writer.h"

namespace footfall::cli {

/// The files that a live run writes.
class RunFiles {
 public:
  /// An empty name is none.
  struct Names {
    std::string record;
    std::string log;
    std::string events;
  };

  explicit RunFiles(Names names) : names_(std::move(names)) {}

  /// None is touched before this, and none unless all can be written. Throws InputError.
  void open(const config::Settings& settings);
  /// Waits until the disk has all that it will take.
  void close();

  /// Null for none.
  [[nodiscard]] io::Recorder* recorder() { return recorder_ ? &*recorder_ : nullptr; }
  [[nodiscard]] bool keeps_log() const { return !names_.log.empty(); }
  void log(const std::string& lines);
  void note(const engine::Event& event);
  [[nodiscard]] std::vector<std::string> faults() const;

 private:
  Names names_;
  int sample_rate_hz_ = 0;
  std::string log_head_;  ///< What was logged before the file was open.
  std::optional<io::TextWriter> log_;
  std::optional<io::TextWriter> events_;
  std::optional<io::Recorder> recorder_;
};

}  // namespace footfall::cli
