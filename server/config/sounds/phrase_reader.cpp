#include "config/sounds/phrase_reader.h"

#include <fmt/core.h>

#include <charconv>

#include "config/sounds/sound_values.h"
#include "protocol/text.h"

namespace footfall::config::sounds {
namespace {

constexpr int kMostRepeats = 200;

/// Removes and returns what comes before the first `mark`, or all of `text`.
std::string_view cut_at(std::string_view& text, char mark) {
  const std::string_view head = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(head.size() + 1, text.size()));
  return head;
}

std::optional<int> parse_count(std::string_view text) {
  int count = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
  if (error != std::errc() || end != text.end() || count > kMostRepeats) return std::nullopt;
  return count;
}

/// "3", or "3-5".
std::optional<dsp::Range> parse_repeats(std::string_view text) {
  const bool is_range = text.find('-') != std::string_view::npos;
  const std::optional<int> low = parse_count(cut_at(text, '-'));
  const std::optional<int> high = is_range ? parse_count(text) : low;
  if (!low || !high || *low > *high) return std::nullopt;
  return dsp::Range{static_cast<float>(*low), static_cast<float>(*high)};
}

}  // namespace

made::Phrase parse_phrase(std::string_view text, std::span<const std::string> syllables,
                          const Table& voice, std::string_view key) {
  const auto quoted = [](std::string_view part) {
    return protocol::in_quotes(protocol::printable(part));
  };
  made::Phrase phrase;
  bool always_sounds = false;
  while (!text.empty()) {
    const std::string_view word = cut_at(text, ' ');
    if (word.empty()) continue;
    std::string_view count = word;
    std::string_view names = cut_at(count, '*');
    const auto repeats = parse_repeats(names.size() < word.size() ? count : "1");
    if (!repeats) {
      voice.fail(key, fmt::format("has {}; repeats are written *3 or *3-5, up to {}", quoted(word),
                                  kMostRepeats));
    }
    made::Motif& motif = phrase.emplace_back(made::Motif{.repeats = *repeats});
    always_sounds = always_sounds || motif.repeats.low > 0.0F;
    do {
      const std::string_view name = cut_at(names, '|');
      const auto found =
          std::find(syllables.begin(), syllables.end(), protocol::canonical_name(name));
      if (found == syllables.end()) {
        voice.fail(key, fmt::format("has the unknown syllable {}; expected {}", quoted(name),
                                    protocol::one_of(syllables)));
      }
      motif.alternatives.push_back(static_cast<int>(found - syllables.begin()));
    } while (!names.empty());
  }
  if (!always_sounds) voice.fail(key, "needs a syllable that always sounds");
  return phrase;
}

}  // namespace footfall::config::sounds
