#include "app/gui/recording_controls.h"

#include "app/session/session.h"
#include "protocols/recording/player.h"
#include "widgets/replay/replay_bar.h"
#include "widgets/style/notice.h"

#include <QDateTime>
#include <QFileDialog>
#include <QPointer>
#include <QPushButton>

namespace lidarscope {

RecordingControls::RecordingControls(Session &session, Notice &outcome, History history)
    : m_session(&session),
      m_outcome(&outcome),
      m_history(std::move(history)),
      m_record(new QPushButton(icon("record", colours::failure), tr("Record")))
{
    m_record->setObjectName(u"header.record"_s);
    connect(m_record, &QPushButton::clicked, this, &RecordingControls::toggleRecording);
    auto *save = new QPushButton(icon("history"), {});
    save->setObjectName(u"header.history"_s);
    save->setAccessibleName(tr("Save the last minutes"));
    save->setToolTip(tr("Save the last minutes: the packets that the inspector still holds"));
    connect(save, &QPushButton::clicked, this, &RecordingControls::saveHistory);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_record);
    row->addWidget(save);
    connect(&session, &Session::updated, this, &RecordingControls::present);
    hide();
}

void RecordingControls::present(const SessionUpdate &update)
{
    if (update.state) {
        m_kind = update.state->source.kind;
        setVisible(update.state->source.transport != Transport::File && !update.state->status.channels.isEmpty());
    }
    if (update.recording)
        presentRecording(*update.recording);
}

void RecordingControls::presentRecording(const SessionUpdate::Recording &recording)
{
    const QString size = locale().formattedDataSize(recording.bytes, 1, QLocale::DataSizeSIFormat);
    const QString time = clockText(recording.elapsed).chopped(2);
    const QString path = QDir::toNativeSeparators(recording.path);
    m_isRecording = recording.isRunning;
    m_record->setIcon(icon(m_isRecording ? "stop" : "record", colours::failure));
    m_record->setText(m_isRecording ? u"%1 · %2"_s.arg(time, size) : tr("Record"));
    m_record->setToolTip(m_isRecording ? plainTip(tr("Stop recording to %1").arg(path)) : QString());
    if (recording.error)
        m_outcome->say(failure(*recording.error), {});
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
    askForPath(tr("Save the last minutes"), [this, history = m_history()](const QString &path) {
        m_session->saveHistory(
            history, path, [outcome = QPointer(m_outcome), path](const Result<Outcome> &result) {
                if (outcome)
                    outcome->say(result, tr("Saved the last minutes to %1.").arg(QDir::toNativeSeparators(path)));
            });
    });
}

void RecordingControls::askForPath(const QString &title, const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(this, title, {}, tr("Recordings (*.pcapng)"));
    dialog->setObjectName(u"recording.path"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"pcapng"_s);
    dialog->selectFile(u"%1-%2.pcapng"_s.arg(m_kind, QDateTime::currentDateTime().toString(u"yyyyMMdd-HHmmss")));
    connect(dialog, &QFileDialog::fileSelected, this, [this, chosen](const QString &path) {
        m_outcome->clear();
        chosen(path);
    });
    dialog->open();
}

QWidget *makeReplayBar(Session &session)
{
    using recording::Player;
    auto *bar = new ReplayBar;
    const auto forward = [&]<typename... Arguments>(void (ReplayBar::*signal)(Arguments...),
                                                    void (Player::*slot)(Arguments...)) {
        QObject::connect(bar, signal, &session, [&session, slot](Arguments... arguments) {
            session.tellPlayer([=](Player &player) { (player.*slot)(arguments...); });
        });
    };
    forward(&ReplayBar::playingChosen, &Player::setPlaying);
    forward(&ReplayBar::stepRequested, &Player::step);
    forward(&ReplayBar::speedChosen, &Player::setSpeed);
    forward(&ReplayBar::loopingChosen, &Player::setLooping);
    forward(&ReplayBar::seekRequested, &Player::seek);
    forward(&ReplayBar::cancelRequested, &Player::cancelIndexing);
    QObject::connect(&session, &Session::updated, bar, [bar](const SessionUpdate &update) {
        if (update.replay)
            bar->present(*update.replay);
    });
    return bar;
}

} // namespace lidarscope
