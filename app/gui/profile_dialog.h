#pragma once

#include "app/profile/comparison.h"
#include "widgets/style/file_dialogs.h"

#include <QDialog>
#include <QPointer>

#include <span>

class QCheckBox;
class QTreeWidget;
class QTreeWidgetItem;

namespace lidarscope {

class Notice;
class Session;

FileType profileFileType();

/// Shows a profile beside the settings of one or more devices, and applies it to them.
class ProfileDialog : public QDialog
{
    Q_OBJECT

public:
    /// `sessions` are the open devices of the profile's kind, with the one that the user is looking at first.
    ProfileDialog(const QString &path, Profile profile, const QList<Session *> &sessions, QWidget *parent);

    /// It stays open while it writes, so that no result goes unseen.
    void reject() override;

private:
    struct Target
    {
        enum class Phase : quint8 { Comparing, Writing, Written };

        QPointer<Session> session;
        QTreeWidgetItem *item = nullptr;
        Result<Comparison> comparison;
        Phase phase = Phase::Comparing;
        QString address;

        bool hasDifferences() const { return comparison && !isSettled(*comparison); }
        QString summary() const { return comparison ? summarise(*comparison) : comparison.error().text(); }
    };

    std::span<Target> chosenTargets();
    bool isWriting() const;
    void compare(Target &target);
    void present(Target &target);
    void presentSummary();
    void askToApply();
    void apply(Target &target);

    Profile m_profile;
    /// Never resized, so that references to them last.
    std::vector<Target> m_targets;
    QTreeWidget *m_tree;
    QCheckBox *m_all;
    Notice *m_notice;
    QPushButton *m_apply;
    QPushButton *m_close;
};

} // namespace lidarscope
