#include <iconv.h>

#include <sstream>

#include "promises.h"
#include "protocol/encoding.h"
#include "protocol/input_error.h"
#include "protocol/score.h"
#include "protocol/score_stream.h"
#include "protocol/text.h"
#include "targets.h"

namespace footfall::fuzz {
namespace {

/// The C library's opinion, which shares no code with ours.
bool iconv_takes_for_utf8(std::string bytes) {
  static iconv_t converter = iconv_open("UTF-16LE", "UTF-8");
  std::string wide(2 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = wide.data();
  std::size_t unread = bytes.size();
  std::size_t room = wide.size();
  iconv(converter, &from, &unread, &to, &room);
  return unread == 0;
}

std::string written(protocol::CueSource& cues) {
  std::string lines;
  double last_s = 0.0;
  while (const std::optional<protocol::Cue> cue = cues.next()) {
    require(cue->time_s >= last_s, "cues are in order of time");
    last_s = cue->time_s;
    lines += score_line(cue->time_s, cue->message);
  }
  require(last_s == cues.duration_s(), "a score lasts until its last cue");
  return lines;
}

}  // namespace

void score(std::string_view bytes) {
  std::string lines;
  try {
    protocol::ScoreReader reader(std::string(bytes), "fuzz");
    lines = written(reader);
  } catch (const InputError&) {
    return;
  }
  protocol::ScoreReader again(lines, "written");
  require(written(again) == lines, "a score that we write reads back as itself");

  // The stream decodes each line, and leaves wide text and lone CRs to the reader.
  if (bytes.find_first_of(std::string_view("\0\r\x1A", 3)) != std::string_view::npos ||
      bytes.find("\uFEFF") != std::string_view::npos || !iconv_takes_for_utf8(std::string(bytes))) {
    return;
  }
  protocol::ScoreStream stream(std::make_unique<std::istringstream>(std::string(bytes)), "fuzz");
  require(stream.first_line_out_of_order() > 0 || written(stream) == lines,
          "a score is the same whether it is streamed or held");
}

void text(std::string_view bytes) {
  const std::string given(bytes);
  const std::string decoded = protocol::decode_text(given);
  require(decoded.find('\r') == std::string::npos, "lines end in one way");
  require(decoded.find('\0') != std::string::npos || iconv_takes_for_utf8(decoded),
          "text is decoded to UTF-8");

  const std::string shown = protocol::printable(given);
  require(iconv_takes_for_utf8(shown), "what is shown is UTF-8");
  require(std::none_of(shown.begin(), shown.end(), [](unsigned char code) { return code < ' '; }),
          "what is shown has no control characters");

  const protocol::Message marker{"/marker", {given}};
  protocol::ScoreReader log(protocol::decode_text(score_line(0.0, marker)), "log");
  require(log.next().value_or(protocol::Cue{}).message == marker, "any text survives the log");
}

}  // namespace footfall::fuzz
