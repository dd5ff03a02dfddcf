package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends the event as JavaFX's window layer does on macOS. */
class OpenFileEventsTest {
    @Test
    void aDoubleClickedStudyOpens(@TempDir Path home) throws Exception {
        WindowDriver user = new WindowDriver(home, Desk.own("series"));
        try {
            String[] files = {
                "clearline.jar", Samples.path("release-1.0/triangle.clearline").toString()
            };
            user.interact(() -> Application.GetApplication()
                    .getEventHandler()
                    .handleOpenFilesAction(Application.GetApplication(), 0, files));
            user.settle();
            assertThat(user.text("#case-name")).isEqualTo("triangle");
        } finally {
            user.close();
        }
    }
}
