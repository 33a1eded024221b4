#include "sender/input.h"

#include <fmt/core.h>

#include <fstream>

#include "protocol/encoding.h"
#include "protocol/score.h"
#include "protocol/score_stream.h"
#include "protocol/text_file.h"
#include "sender/formats/bvh.h"
#include "sender/formats/c3d.h"
#include "sender/formats/contact_list.h"
#include "sender/formats/sensor_table.h"

namespace footfall::sender {
namespace {

using Cues = std::unique_ptr<protocol::CueSource>;

void warn_if_torn(int torn_line, const std::string& file, Warnings& warnings) {
  if (torn_line == 0) return;
  warnings.push_back(
      fmt::format("{}:{}: passing over the last line, which is cut short", file, torn_line));
}

/// Null unless the file is a long score in order of time, with bytes and line ends as a log has.
Cues stream_long_score(const std::filesystem::path& file, Warnings& warnings) {
  std::error_code not_a_plain_file;
  const std::uintmax_t size = file_size(file, not_a_plain_file);
  if (not_a_plain_file || size <= kStreamedScoreMiB << 20U) return nullptr;

  auto bytes = std::make_unique<std::ifstream>(file, std::ios::binary);
  std::string head(1U << 16U, '\0');
  bytes->read(head.data(), std::ssize(head)).seekg(0);
  const bool narrow = head.find('\0') == std::string::npos && head.find('\n') != std::string::npos;
  if (!narrow || !protocol::looks_like_score(protocol::decode_text(head))) return nullptr;

  auto score = std::make_unique<protocol::ScoreStream>(std::move(bytes), file);
  if (score->first_line_out_of_order() == 0) {
    warn_if_torn(score->torn_line(), file, warnings);
    return score;
  }
  if (size <= kMaxInputMiB << 20U) return nullptr;
  throw InputError(file, score->first_line_out_of_order(),
                   fmt::format("a score of over {} MiB must be in order of time", kMaxInputMiB));
}

/// A file is known by what it holds, whatever its name ends in.
Cues parse_any_format(std::string bytes, const std::filesystem::path& file,
                      const InputOptions& options, Warnings& warnings) {
  if (looks_like_c3d(bytes)) return cues_of(read_c3d(C3dFile(bytes, file)));

  std::string text = protocol::decode_text(std::move(bytes));
  if (text.find('\0') != std::string::npos) {
    throw InputError(file, 0,
                     text.starts_with("PK") ? "is a workbook or an archive; save it as CSV"
                                            : "is neither text nor a C3D file");
  }
  if (file.extension() == ".score" || protocol::looks_like_score(text)) {
    auto score = std::make_unique<protocol::ScoreReader>(std::move(text), file);
    warn_if_torn(score->torn_line(), file, warnings);
    return score;
  }
  if (looks_like_bvh(text)) return cues_of(read_bvh(text, file));

  const Table table(text, file, warnings);
  if (options.columns.empty()) {
    if (auto contacts = read_contact_list(table, options.rate_hz)) {
      return std::make_unique<protocol::CueList>(std::move(*contacts));
    }
  }
  return cues_of(read_sensor_table(table, options, warnings));
}

}  // namespace

Cues open_input(const std::filesystem::path& file, const InputOptions& options,
                Warnings& warnings) {
  if (options.rate_hz && !(*options.rate_hz >= 1.0 && *options.rate_hz <= 100'000.0)) {
    throw InputError("--input-rate must be from 1 to 100000 rows a second");
  }
  if (Cues score = stream_long_score(file, warnings)) return score;
  return parse_input(protocol::read_bytes(file, kMaxInputMiB), file, options, warnings);
}

Cues parse_input(std::string bytes, const std::filesystem::path& file, const InputOptions& options,
                 Warnings& warnings) {
  Cues cues = parse_any_format(std::move(bytes), file, options, warnings);
  if (!(cues->duration_s() <= protocol::kLatestCueS)) {
    throw InputError(file, 0, "lasts longer than the limit of 30 days");
  }
  return cues;
}

}  // namespace footfall::sender
