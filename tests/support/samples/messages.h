#pragma once

#include "protocols/links/discovery/dns.h"
#include "tests/support/dice.h"

// Random messages of the protocols that are no device's own.
namespace lidarscope::testing {

/// Questions for a Feima scanner's service, and all the records that answer them.
dns::Message randomAnnouncement(Dice &dice);
/// With its length given, or in chunks.
QByteArray randomHttpReply(Dice &dice, const QByteArray &body);

} // namespace lidarscope::testing
