package org.finlay.ui.process;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Turns messages into bytes and back. Each class is named with its bundle. */
final class Packing {
  private final Images images = new Images();

  byte[] pack(Message message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new Out(bytes)) {
      stream.writeObject(message);
    }
    return bytes.toByteArray();
  }

  Message unpack(byte[] packet) throws IOException {
    try (ObjectInputStream stream = new In(new ByteArrayInputStream(packet))) {
      return (Message) stream.readObject();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private final class Out extends ObjectOutputStream {
    Out(OutputStream bytes) throws IOException {
      super(bytes);
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) throws IOException {
      Bundle bundle = FrameworkUtil.getBundle(type);
      writeUTF(bundle == null ? "" : bundle.getSymbolicName());
    }

    @Override
    protected Object replaceObject(Object value) {
      return images.of(value);
    }
  }

  private final class In extends ObjectInputStream {
    In(InputStream bytes) throws IOException {
      super(bytes);
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      String bundle = readUTF();
      return bundle.isEmpty()
          ? super.resolveClass(type)
          : Class.forName(
              type.getName(),
              false,
              Platform.getBundle(bundle).adapt(BundleWiring.class).getClassLoader());
    }

    @Override
    protected Object resolveObject(Object value) {
      return images.restored(value);
    }
  }
}
