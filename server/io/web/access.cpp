#include "io/web/access.h"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <random>

#include "control/safe_file.h"
#include "protocol/input_error.h"
#include "protocol/networks.h"
#include "protocol/text.h"

namespace footfall::io {
namespace {

constexpr std::size_t kTokenLetters = 24;

std::string new_token() {
  std::random_device entropy("/dev/urandom");
  return fmt::format("{:08x}{:08x}{:08x}", entropy(), entropy(), entropy());
}

/// In a time that does not tell how much of a guess was right.
bool is_token(std::string_view guess, std::string_view token) {
  if (guess.size() != token.size()) return false;
  int difference = 0;
  for (std::size_t index = 0; index < token.size(); ++index) {
    difference |= guess[index] ^ token[index];
  }
  return difference == 0;
}

bool has_cookie(std::string_view cookies, std::string_view token) {
  bool found = false;
  for (const std::string_view cookie : protocol::split(cookies, ';')) {
    found |= is_token(protocol::trimmed(cookie.substr(cookie.find('=') + 1)), token);
  }
  return found;
}

}  // namespace

Tokens Tokens::load_or_make(const std::filesystem::path& file) {
  Tokens tokens;
  std::ifstream(file) >> tokens.experimenter >> tokens.participant;
  if (tokens.experimenter.size() == kTokenLetters && tokens.participant.size() == kTokenLetters) {
    return tokens;
  }
  tokens = {new_token(), new_token()};
  try {
    control::write_safely(file, tokens.experimenter + "\n" + tokens.participant + "\n", 0600);
  } catch (const InputError&) {
    // They still serve for this run.
  }
  return tokens;
}

Access::Access(Tokens tokens, bool trust_loopback)
    : tokens_(std::move(tokens)), trust_loopback_(trust_loopback) {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  own_name_ = protocol::canonical_name(name.data());
}

bool Access::is_foreign(const Visit& visit) const {
  if (!visit.origin.empty() && visit.origin != "http://" + visit.host) return true;
  const std::string name = protocol::canonical_name(visit.host.substr(0, visit.host.find(':')));
  const bool is_ours = name == "localhost" || name == own_name_ || name == own_name_ + ".local";
  return !is_ours && !protocol::is_network(name);
}

Standing Access::standing_of(const Visit& visit) const {
  if (is_token(visit.token, tokens_.participant)) return Standing::kParticipant;
  if (is_token(visit.token, tokens_.experimenter) ||
      has_cookie(visit.cookies, tokens_.experimenter) ||
      (trust_loopback_ && protocol::is_loopback(visit.peer))) {
    return Standing::kExperimenter;
  }
  return has_cookie(visit.cookies, tokens_.participant) ? Standing::kParticipant
                                                        : Standing::kStranger;
}

}  // namespace footfall::io
