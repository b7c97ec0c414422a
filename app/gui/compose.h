#pragma once

#include "app/workspace/session_update.h"

class QWidget;

namespace lidarscope {

class Session;

/// Opens the dialog that decodes hex and sends packets. The session must outlive `parent`.
void openHexDialog(QWidget *parent, Session &session, const SourceState &state);

} // namespace lidarscope
