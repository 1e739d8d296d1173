package org.finlay.fem.operator;

import java.util.List;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.FieldMoments;
import org.finlay.fem.element.Prism;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.mesh.Strain;
import org.finlay.fem.structure.MatchedLayer;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.locationtech.jts.math.Vector2D;

/**
 * What any small change of the mesh or of its materials does to xᵢᵀ A xⱼ, for some fields at one
 * frequency. This is Maxwell's stress, without conjugation, summed over each triangle's column and
 * over each layer. One pass over the cells finds it, and then a change costs next to nothing.
 *
 * <p>A displacement with the gradient D takes E to (1 - Dᵀ) E, its curl C to (1 + D - tr D) C, and
 * a volume to 1 + tr D times its size (Monk, Finite Element Methods for Maxwell's Equations, 3.9).
 */
public final class Stress {
  private static final List<Complex> UNSTRETCHED = List.of(Complex.ONE, Complex.ONE, Complex.ONE);

  private final Elements elements;
  private final PrismMesh mesh;
  private final MaterialSites sites;
  private final Complex[] coefficients;
  private final int fields;
  private final int pairs;

  /**
   * Interleaved, with the pairs running fastest: by triangle and entry of D, by layer, and by site.
   */
  private final double[] byTriangle;

  private final double[] byLayer;
  private final double[] bySite;

  /** Takes the unknowns of each field. */
  public Stress(
      FieldSystem system,
      Elements elements,
      Unknowns unknowns,
      MaterialSites sites,
      double hertz,
      List<double[]> solutions) {
    this.elements = elements;
    this.sites = sites;
    mesh = elements.mesh();
    coefficients = system.coefficients(hertz);
    fields = solutions.size();
    pairs = FieldMoments.pairs(fields);
    byTriangle = new double[8 * pairs * mesh.triangleCount()];
    byLayer = new double[2 * pairs * mesh.layerCount()];
    bySite = new double[2 * pairs * sites.count()];
    FieldMoments moments = new FieldMoments(elements, fields);
    double[][] weights = new double[fields][2 * Prism.FUNCTIONS];
    for (int element = 0; element < unknowns.connectivity().elementCount(); element++) {
      for (int field = 0; field < fields; field++) {
        unknowns.gather(element, solutions.get(field), weights[field]);
      }
      int cell = unknowns.cellOf(element);
      int layers = unknowns.layersOf(element);
      moments.moveTo(cell, layers, weights);
      addVolume(
          moments,
          cell,
          layers,
          FieldSystem.factor(system.element(element).volume(), coefficients));
      for (Sheet sheet : system.element(element).sheets()) {
        if (sheet.face() < PrismMesh.BOTTOM) {
          addWall(sheet, cell, layers, weights);
        } else {
          addFloor(
              sheet,
              unknowns.cellAt(element, sheet.face()),
              moments.at(sheet.face() - PrismMesh.BOTTOM));
        }
      }
    }
  }

  /**
   * Xᵀ δA X.
   *
   * @param materials the share by which each site's coefficient grows; none if all stay
   */
  public SmallMatrix work(Strain strain, Complex[] materials) {
    double[] sums = new double[2 * pairs];
    for (int i = 0; i < strain.gradients().length; i++) {
      int from = sums.length * (4 * strain.triangles()[i / 4] + i % 4);
      for (int j = 0; j < sums.length; j++) {
        sums[j] += strain.gradients()[i] * byTriangle[from + j];
      }
    }
    for (int i = 0; i < byLayer.length; i++) {
      sums[i % sums.length] += strain.layers()[i / sums.length] * byLayer[i];
    }
    for (int i = 0; i < materials.length * pairs; i++) {
      Complex.at(bySite, i).times(materials[i / pairs]).addTo(sums, i % pairs);
    }
    SmallMatrix work = new SmallMatrix(fields, fields);
    for (int row = 0; row < fields; row++) {
      for (int column = 0; column < fields; column++) {
        work.set(
            row,
            column,
            Complex.at(sums, FieldMoments.pairs(Math.max(row, column)) + Math.min(row, column)));
      }
    }
    return work;
  }

  /** An element's slabs may grow differently, so each has its own integral. */
  private void addVolume(FieldMoments moments, int cell, int layers, Complex factor) {
    List<Complex> stretch =
        elements.absorbs(cell)
            ? MatchedLayer.weights(
                mesh.structure().matchedLayer().orElseThrow().stretch(mesh.centre(cell)))
            : UNSTRETCHED;
    Complex level = factor.times(elements.inPlane(cell));
    Complex[] electric = {
      level.times(stretch.get(0)), level.times(stretch.get(1)), factor.times(stretch.get(2))
    };
    Complex[] magnetic = {
      stretch.get(0).inverse(), stretch.get(1).inverse(), stretch.get(2).inverse()
    };
    int first = mesh.layerOf(cell);
    double height = mesh.thickness(first, layers);
    for (int low = 0, high = 1; high <= layers; high++) {
      if (high == layers || mesh.slabOf(first + high) != mesh.slabOf(first + low)) {
        double[] sums =
            moments.between(
                mesh.thickness(first, low) / height, mesh.thickness(first, high) / height);
        addElectric(cell + low, sums, electric);
        addMagnetic(cell + low, sums, magnetic);
        low = high;
      }
    }
  }

  private void addElectric(int cell, double[] sums, Complex[] weights) {
    int level = sites.number(cell, MaterialSites.LEVEL);
    int upright = sites.number(cell, MaterialSites.UPRIGHT);
    for (int pair = 0; pair < pairs; pair++) {
      int at = pair * FieldMoments.COUNT;
      Complex xx = Complex.at(sums, at + FieldMoments.XX).times(weights[0]);
      Complex yy = Complex.at(sums, at + FieldMoments.YY).times(weights[1]);
      Complex zz = Complex.at(sums, at + FieldMoments.ZZ).times(weights[2]);
      Complex shear = Complex.at(sums, at + FieldMoments.XY).times(-2);
      addInPlane(
          cell,
          pair,
          zz.plus(yy).minus(xx),
          shear.times(weights[1]),
          shear.times(weights[0]),
          zz.plus(xx).minus(yy));
      xx.plus(yy).minus(zz).addTo(byLayer, mesh.layerOf(cell) * pairs + pair);
      xx.plus(yy).addTo(bySite, level * pairs + pair);
      zz.addTo(bySite, upright * pairs + pair);
    }
  }

  private void addMagnetic(int cell, double[] sums, Complex[] weights) {
    for (int pair = 0; pair < pairs; pair++) {
      int at = pair * FieldMoments.COUNT + FieldMoments.CURL;
      Complex xx = Complex.at(sums, at + FieldMoments.XX).times(weights[0]);
      Complex yy = Complex.at(sums, at + FieldMoments.YY).times(weights[1]);
      Complex zz = Complex.at(sums, at + FieldMoments.ZZ).times(weights[2]);
      Complex shear = Complex.at(sums, at + FieldMoments.XY).times(2);
      addInPlane(
          cell,
          pair,
          xx.minus(yy).minus(zz),
          shear.times(weights[0]),
          shear.times(weights[1]),
          yy.minus(xx).minus(zz));
      zz.minus(xx).minus(yy).addTo(byLayer, mesh.layerOf(cell) * pairs + pair);
    }
  }

  private void addFloor(Sheet sheet, int cell, double[] sums) {
    Complex factor = FieldSystem.factor(sheet.share(), coefficients);
    int site = sites.number(cell, sheet.face());
    for (int pair = 0; pair < pairs; pair++) {
      int at = pair * FieldMoments.COUNT;
      Complex xx = Complex.at(sums, at + FieldMoments.XX).times(factor);
      Complex yy = Complex.at(sums, at + FieldMoments.YY).times(factor);
      Complex shear = Complex.at(sums, at + FieldMoments.XY).times(factor).times(-2);
      addInPlane(cell, pair, yy.minus(xx), shear, shear, xx.minus(yy));
      xx.plus(yy).addTo(bySite, site * pairs + pair);
    }
  }

  /** An upright sheet's term for the upright field grows with its length over its height. */
  private void addWall(Sheet sheet, int cell, int layers, double[][] weights) {
    Complex factor = FieldSystem.factor(sheet.share(), coefficients);
    int t = mesh.triangleOf(cell);
    Vector2D along =
        new Vector2D(
                mesh.corner(t, PrismMesh.sideStart(sheet.face())),
                mesh.corner(t, PrismMesh.sideEnd(sheet.face())))
            .normalize();
    int first = mesh.layerOf(cell);
    int site = sites.number(cell, sheet.face());
    int pair = 0;
    for (int field = 0; field < fields; field++) {
      for (int other = 0; other <= field; other++, pair++) {
        Complex upright = sheet.product(weights[field], weights[other], true).times(factor);
        Complex level = sheet.product(weights[field], weights[other], false).times(factor);
        Complex pull = upright.minus(level);
        Complex shear = pull.times(along.getX() * along.getY());
        addInPlane(
            cell,
            pair,
            pull.times(along.getX() * along.getX()),
            shear,
            shear,
            pull.times(along.getY() * along.getY()));
        for (int layer = first; layer < first + layers; layer++) {
          pull.times(-mesh.thickness(layer) / mesh.thickness(first, layers))
              .addTo(byLayer, layer * pairs + pair);
        }
        upright.plus(level).addTo(bySite, site * pairs + pair);
      }
    }
  }

  private void addInPlane(int cell, int pair, Complex xx, Complex xy, Complex yx, Complex yy) {
    int at = 4 * mesh.triangleOf(cell) * pairs + pair;
    xx.addTo(byTriangle, at);
    xy.addTo(byTriangle, at + pairs);
    yx.addTo(byTriangle, at + 2 * pairs);
    yy.addTo(byTriangle, at + 3 * pairs);
  }
}
