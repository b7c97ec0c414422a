#pragma once

#include "app/workspace/session_update.h"

#include <QWidget>

namespace lidarscope {

class Notice;
class Session;

/// The Record button of a live device, and beside it the one that saves the inspector's history.
class RecordingControls : public QWidget
{
    Q_OBJECT

public:
    /// How things went is said in `outcome`.
    RecordingControls(Session &session, Notice &outcome);

    bool isRecording() const { return m_isRecording; }

signals:
    void recordingChanged();

private:
    void setOffered(bool offered);
    void offerRecording();
    void present(const SessionUpdate &update);
    void presentRecording(const RecordingState &recording);
    void toggleRecording();
    void saveHistory();
    void askForPath(const QString &title, const std::function<void(const QString &)> &chosen);

    Session *m_session;
    Notice *m_outcome;
    QAction *m_record;
    QString m_kind;
    bool m_isRecording = false;
};

} // namespace lidarscope
