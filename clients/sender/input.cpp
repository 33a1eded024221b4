#include "sender/input.h"

#include "protocol/score.h"
#include "protocol/text_file.h"
#include "sender/formats/bvh.h"
#include "sender/formats/c3d.h"
#include "sender/formats/contact_list.h"
#include "sender/formats/sensor_table.h"

namespace footfall::sender {

std::unique_ptr<protocol::CueSource> open_input(const std::filesystem::path& file,
                                                const InputOptions& options,
                                                std::vector<std::string>& warnings) {
  if (options.rate_hz && !(*options.rate_hz >= 1.0 && *options.rate_hz <= 100'000.0)) {
    throw InputError("--input-rate must be from 1 to 100000 rows a second");
  }
  // A file is known by what it holds, whatever its name ends in.
  std::string bytes = protocol::read_bytes(file);
  if (looks_like_c3d(bytes)) return cues_of(read_c3d(C3dFile(bytes, file)));

  std::string text = protocol::decode_text(std::move(bytes));
  if (text.find('\0') != std::string::npos) {
    throw InputError(file, 0,
                     text.starts_with("PK") ? "is a workbook or an archive; save it as CSV"
                                            : "is neither text nor a C3D file");
  }
  if (file.extension() == ".score" || protocol::looks_like_score(text)) {
    return std::make_unique<protocol::ScoreReader>(std::move(text), file);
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

}  // namespace footfall::sender
