package org.finlay.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.edit.draft.Snapshot;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  @Test
  void aSnapshotEqualsItsDesignAndRefersToNoneOfIt() {
    Design design = Sample.design();
    Snapshot snapshot = new Snapshot(design);
    assertTrue(EcoreUtil.equals(design, snapshot.design()));
    List<Element> originals = Traversal.all(design);
    List<Element> copies = Traversal.all(snapshot.design());
    assertEquals(originals, copies.stream().map(snapshot::original).toList());
    List<EObject> targets =
        copies.stream().flatMap(copy -> copy.eCrossReferences().stream()).toList();
    assertFalse(targets.isEmpty());
    assertTrue(copies.containsAll(targets));
  }
}
