#include "app/gui/recording_controls.h"

#include "app/workspace/session.h"
#include "protocols/devices/detector.h"
#include "widgets/style/commands.h"
#include "widgets/style/file_dialogs.h"
#include "widgets/style/notice.h"

#include <QDir>
#include <QPointer>
#include <QPushButton>

namespace lidarscope {

RecordingControls::RecordingControls(Session &session, Notice &outcome)
    : m_session(&session),
      m_outcome(&outcome),
      m_record(addAction(icon("record", Tone::Failure), {}, Qt::CTRL | Qt::Key_R, this,
                         &RecordingControls::toggleRecording))
{
    m_record->setObjectName(u"header.record"_s);
    offerRecording();
    QAction *save = addAction(icon("history"), tr("Save the &last minutes…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R,
                              this, &RecordingControls::saveHistory);
    save->setObjectName(u"header.history"_s);
    explain(*save, tr("Save the last minutes: the latest packets, and the events among them"));
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(commandButton(*m_record));
    row->addWidget(commandButton(*save, Qt::ToolButtonIconOnly));
    connect(&session, &Session::updated, this, &RecordingControls::present);
    setOffered(false);
}

void RecordingControls::setOffered(bool offered)
{
    setVisible(offered);
    for (QAction *action : actions())
        action->setVisible(offered);
}

void RecordingControls::offerRecording()
{
    m_record->setText(tr("&Record…"));
    m_record->setIconText({});
    explain(*m_record, tr("Record everything that the device sends and is sent"));
}

void RecordingControls::present(const SessionUpdate &update)
{
    if (update.state) {
        m_kind = update.state->source.kind;
        setOffered(update.state->source.isLive() && m_kind != autoKind &&
                   !update.state->status.channels.isEmpty());
    }
    if (update.recording)
        presentRecording(*update.recording);
}

void RecordingControls::presentRecording(const RecordingState &recording)
{
    const QString size = locale().formattedDataSize(recording.bytes, 1, QLocale::DataSizeSIFormat);
    const QString time = clockText(recording.elapsed).chopped(2);
    const QString path = QDir::toNativeSeparators(recording.path);
    if (std::exchange(m_isRecording, recording.isRunning) != recording.isRunning) {
        m_record->setIcon(icon(m_isRecording ? "stop" : "record", Tone::Failure));
        emit recordingChanged();
    }
    if (m_isRecording) {
        m_record->setText(tr("Stop &recording"));
        m_record->setIconText(u"%1 · %2"_s.arg(time, size));
        explain(*m_record, tr("Stop recording to %1").arg(path));
    } else {
        offerRecording();
    }
    if (recording.error)
        m_outcome->say(failure(*recording.error), {});
    else if (recording.dropped > 0)
        m_outcome->say(failure(tooSlowForRecording(recording.dropped)), {});
    else if (!m_isRecording)
        m_outcome->say(Outcome(), tr("Recorded %1 (%2) to %3.").arg(time, size, path));
}

void RecordingControls::toggleRecording()
{
    if (m_isRecording)
        m_session->stopRecording();
    else
        askForPath(tr("Record"), [this](const QString &path) { m_session->startRecording(path); });
}

void RecordingControls::saveHistory()
{
    // Taken now, because what the user saw could drop out while they think of a name.
    askForPath(tr("Save the last minutes"), [this, history = std::make_shared<const PacketLog>(
                                                       m_session->history())](const QString &path) {
        m_session->saveHistory(
            history, path, [outcome = QPointer(m_outcome), path](const Result<Outcome> &result) {
                if (outcome)
                    outcome->say(result, tr("Saved the last minutes to %1.").arg(QDir::toNativeSeparators(path)));
            });
    });
}

void RecordingControls::askForPath(const QString &title, const std::function<void(const QString &)> &chosen)
{
    askWhereToSave(this, title, {{tr("Recordings"), u".pcapng"_s}}, datedName(m_kind),
                   [this, chosen](const QString &path) {
                       m_outcome->clear();
                       chosen(path);
                   });
}

} // namespace lidarscope
