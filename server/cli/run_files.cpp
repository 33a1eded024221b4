#include "cli/run_files.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "cli/event_table.h"
#include "control/console.h"
#include "io/files/pending_file.h"

namespace footfall::cli {

namespace {

namespace fs = std::filesystem;

/// A supervisor starts us again with the same flags, and that must not cost the run before. Its
/// files all get the same number: run.wav becomes run.1.wav.
void set_aside(std::vector<fs::path> files) {
  std::erase_if(files, [](const fs::path& file) {
    return !is_regular_file(symlink_status(file)) || file_size(file) == 0;
  });
  int number = 1;
  const auto numbered = [&](fs::path file) {
    return file.replace_extension(std::to_string(number) + file.extension().string());
  };
  const auto is_taken = [&](const fs::path& file) { return exists(numbered(file)); };
  while (std::any_of(files.begin(), files.end(), is_taken)) ++number;
  for (const fs::path& file : files) {
    rename(file, numbered(file));
    console::info(fmt::format("the earlier {} is now {}", file.string(), numbered(file).string()));
  }
}

}  // namespace

void RunFiles::open(const config::Settings& settings) {
  std::vector<fs::path> files{names_.record, names_.log, names_.events};
  std::erase(files, "");
  for (const fs::path& file : files) const io::PendingFile trial(file);
  set_aside(files);

  const int channels = settings.setup.channel_count();
  sample_rate_hz_ = static_cast<int>(settings.setup.timing.sample_rate_hz);
  if (!names_.record.empty()) {
    recorder_.emplace(
        names_.record,
        io::open_recording(names_.record, channels, sample_rate_hz_, settings.layout_name()),
        channels, sample_rate_hz_);
  }
  if (!names_.log.empty()) log_.emplace(names_.log).write(std::exchange(log_head_, {}));
  if (!names_.events.empty()) events_.emplace(names_.events).write(kEventHeader);
}

void RunFiles::close() {
  log_.reset();
  events_.reset();
  recorder_.reset();
}

void RunFiles::log(const std::string& lines) {
  if (log_) return log_->write(lines);
  log_head_ += lines;
}

void RunFiles::note(const engine::Event& event) {
  if (events_) events_->write(event_row(event, sample_rate_hz_));
}

std::vector<std::string> RunFiles::faults() const {
  std::vector<std::string> all;
  const auto add = [&](const auto& file) {
    if (!file) return;
    for (std::string& fault : file->health().faults()) all.push_back(std::move(fault));
  };
  add(recorder_);
  add(log_);
  add(events_);
  return all;
}

}  // namespace footfall::cli
