/** Boards in IPC-2581: {@link org.finlay.formats.ipc2581.Ipc2581Reader}. */
package org.finlay.formats.ipc2581;
