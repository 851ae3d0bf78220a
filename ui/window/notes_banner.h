#pragma once

#include "ui/kit/widgets/banner.h"

namespace reslot::ui {

class Document;
class FileCommands;

/// What Reslot has noticed in the open data, with buttons for what can be done about it.
class NotesBanner : public Banner {
    Q_OBJECT

public:
    NotesBanner(Document& document, FileCommands& files, QWidget* parent = nullptr);

    /// Notes that have been dismissed stay away until there is something else to say.
    void followDocument();

private:
    Document& document_;
    FileCommands& files_;
};

} // namespace reslot::ui
