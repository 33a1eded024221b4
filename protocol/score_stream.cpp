#include "protocol/score_stream.h"

#include <fmt/core.h>

#include <array>

#include "protocol/encoding.h"
#include "protocol/input_error.h"

namespace footfall::protocol {

ScoreStream::ScoreStream(std::unique_ptr<std::istream> bytes, const std::string& name)
    : bytes_(std::move(bytes)), parser_(name) {
  while (const std::optional<ScoreParser::TimedLine> line = next_timed()) {
    if (line->time_s < duration_s_) {
      first_line_out_of_order_ = line->number;
      break;
    }
    duration_s_ = line->time_s;
    ++cues_left_;
  }
  torn_line_ = parser_.torn_line();
  parser_ = ScoreParser(name);
  bytes_->clear();
  bytes_->seekg(0);
}

/// In pieces, since `std::getline` would take a file with no line ends into memory whole.
bool ScoreStream::read_line() {
  line_.clear();
  for (std::array<char, 4096> piece; !bytes_->eof();) {
    bytes_->clear();
    bytes_->getline(piece.data(), piece.size());
    if (bytes_->bad()) throw InputError(parser_.name(), 0, "cannot be read to its end");
    line_.append(piece.data(), bytes_->gcount());
    if (bytes_->good()) {
      line_.back() = '\n';
      break;
    }
    if (line_.size() > kMaxScoreLineMiB << 20U) {
      throw InputError(parser_.name(), 0,
                       fmt::format("has a line longer than the limit of {} MiB", kMaxScoreLineMiB));
    }
  }
  return !line_.empty();
}

std::optional<ScoreParser::TimedLine> ScoreStream::next_timed() {
  while (read_line()) {
    line_ = decode_text(std::move(line_));
    if (const auto line = parser_.take(line_)) return line;
  }
  return std::nullopt;
}

std::optional<Cue> ScoreStream::next() {
  if (cues_left_ == 0) return std::nullopt;
  --cues_left_;
  const std::optional<ScoreParser::TimedLine> line = next_timed();
  if (!line) throw InputError(parser_.name(), 0, "was cut short while it was being read");
  return parser_.cue_of(*line);
}

}  // namespace footfall::protocol
