#include "io/web/invitation.h"

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <qrencode.h>

namespace footfall::io {

std::string reachable_address(const std::string& listen) {
  ifaddrs* interfaces = nullptr;
  if (listen != "0.0.0.0" || getifaddrs(&interfaces) != 0) return listen;
  const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(interfaces, freeifaddrs);
  for (const ifaddrs* each = interfaces; each != nullptr; each = each->ifa_next) {
    const bool is_usable = (each->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) == IFF_RUNNING;
    if (!is_usable || each->ifa_addr == nullptr || each->ifa_addr->sa_family != AF_INET) continue;
    return inet_ntoa(reinterpret_cast<const sockaddr_in*>(each->ifa_addr)->sin_addr);
  }
  return "127.0.0.1";
}

control::Invitation invitation_to(const std::string& url) {
  constexpr int kQuietModules = 2;
  const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
      QRcode_encodeString8bit(url.c_str(), 0, QR_ECLEVEL_L), QRcode_free);
  if (!code) return {url};
  const int size = code->width + 2 * kQuietModules;
  control::Invitation invitation{url, std::vector(size, std::string(size, ' '))};
  for (int module = 0; module < code->width * code->width; ++module) {
    if ((code->data[module] & 1U) == 0) continue;
    invitation.code[kQuietModules + module / code->width][kQuietModules + module % code->width] =
        '#';
  }
  return invitation;
}

std::string for_terminal(const control::Invitation& invitation, bool in_colour) {
  constexpr std::array<std::string_view, 4> kBlocks{" ", "\u2580", "\u2584", "\u2588"};
  const std::vector<std::string>& rows = invitation.code;
  std::string text;
  for (std::size_t row = 0; row < rows.size(); row += 2) {
    text += in_colour ? "\n\x1b[30;107m" : "\n";
    for (std::size_t column = 0; column < rows.size(); ++column) {
      const bool lower = row + 1 < rows.size() && rows[row + 1][column] == '#';
      text += kBlocks[(rows[row][column] == '#' ? 1 : 0) + (lower ? 2 : 0)];
    }
    if (in_colour) text += "\x1b[0m";
  }
  return text;
}

}  // namespace footfall::io
