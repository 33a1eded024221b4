#include "config/filter_reader.h"

namespace footfall::config {

dsp::Sections read_filters(const Table& table) {
  constexpr std::array<std::string_view, 6> kShapes{"lowpass", "highpass",  "bandpass",
                                                    "peak",    "low_shelf", "high_shelf"};
  dsp::Sections sections;
  for (const Table& filter : table.tables("filters", dsp::kMaxSections)) {
    dsp::Section section{filter.choice<dsp::Shape>("shape", kShapes),
                         filter.number("hz", kAudibleHz)};
    const bool is_shelf = section.shape > dsp::Shape::kPeak;
    section.q = filter.number("q", {0.1, is_shelf ? dsp::kSteepestShelfQ : 200.0}, section.q);
    if (section.shape >= dsp::Shape::kPeak) section.gain_db = filter.number("gain_db", {-40, 40});
    sections.push_back(section);
  }
  return sections;
}

}  // namespace footfall::config
