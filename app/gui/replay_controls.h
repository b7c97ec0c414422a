#pragma once

class QWidget;

namespace lidarscope {

class Session;

/// A replay bar that shows and steers the session's player, and stays hidden if it has none.
QWidget *makeReplayBar(Session &session);

} // namespace lidarscope
