#pragma once

#include <filesystem>
#include <string>

namespace footfall::io {

enum class Standing { kStranger, kParticipant, kExperimenter };

struct Tokens {
  std::string experimenter;
  std::string participant;

  /// They are kept in the file, so that tablets find their way back to a daemon that was restarted.
  /// Deleting it makes new ones.
  [[nodiscard]] static Tokens load_or_make(const std::filesystem::path& file);
};

/// What a request says of where it comes from.
struct Visit {
  std::string peer;
  std::string host;
  std::string origin;
  std::string token;  ///< From the address, or an Authorization header.
  std::string cookies;
};

class Access {
 public:
  Access(Tokens tokens, bool trust_loopback);

  /// Whether a page from elsewhere may be behind it: by its origin, or by a name of its own that it
  /// has pointed at this machine.
  [[nodiscard]] bool is_foreign(const Visit& visit) const;
  [[nodiscard]] Standing standing_of(const Visit& visit) const;

  [[nodiscard]] const Tokens& tokens() const { return tokens_; }

 private:
  Tokens tokens_;
  bool trust_loopback_;
  std::string own_name_;
};

}  // namespace footfall::io
